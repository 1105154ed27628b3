// Starts Microsoft's Agents Playground, kept to this machine. It takes the Playground's own options.
const net = require("node:net");

// --disable-telemetry stops the Playground's events, but it still starts Application Insights,
// whose heartbeat and usage counts go to Microsoft and to the cloud metadata address.
process.argv.push("--disable-telemetry");
process.env.APPLICATION_INSIGHTS_NO_STATSBEAT = "1";
process.env.APPLICATIONINSIGHTS_CONFIGURATION_CONTENT = JSON.stringify({
  disableAppInsights: true,
  disableStatsbeat: true,
  enableAutoCollectHeartbeat: false,
  enableAutoCollectPreAggregatedMetrics: false,
});
process.env.NO_PROXY = process.env.no_proxy = "127.0.0.1,localhost";

const connect = net.Socket.prototype.connect;
net.Socket.prototype.connect = function (...args) {
  const [target, second] = Array.isArray(args[0]) ? args[0] : args;
  const host = typeof target === "object" ? target.host : second;
  if (typeof host !== "string" || ["127.0.0.1", "localhost", "::1"].includes(host)) {
    return connect.apply(this, args);
  }
  const refusal = `Refused a connection to ${host}`;
  process.stderr.write(refusal + "\n");
  process.nextTick(() => this.destroy(new Error(refusal)));
  return this;
};

// It would listen on every interface, and let anybody on the network talk to the bot.
const listen = net.Server.prototype.listen;
net.Server.prototype.listen = function (port, ...rest) {
  return listen.call(this, port, "127.0.0.1", rest.find((each) => typeof each === "function"));
};

require("@microsoft/m365agentsplayground/cli.js");
