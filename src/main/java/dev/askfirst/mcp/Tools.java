package dev.askfirst.mcp;

import io.modelcontextprotocol.spec.McpSchema.CallToolRequest;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;

/** Carries out one caller's tool calls. */
interface Tools {
  /**
   * Takes a call that fits its tool's schema.
   *
   * @throws dev.askfirst.service.agent.AgentRefusal with what the caller should be told
   */
  CallToolResult call(CallToolRequest call);
}
