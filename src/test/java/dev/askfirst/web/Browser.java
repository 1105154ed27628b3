package dev.askfirst.web;

import static org.awaitility.Awaitility.await;

import dev.askfirst.Chromium;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium that can reach nothing but 127.0.0.1. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver = Chromium.start();

  /** Loads the page afresh, and waits until it has heard from the server. */
  void open(String address) {
    visit(address);
    find("#speaker option", "");
  }

  void visit(String address) {
    driver.get("about:blank");
    errors();
    driver.get(address);
  }

  void resize(int width, int height, boolean phone) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1.5, "mobile", phone));
  }

  void prefer(String colourScheme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
  }

  /** Waits for the first element that matches and shows this text. */
  WebElement find(String selector, String text) {
    return eventually(
        selector + " with \"" + text + "\"",
        () ->
            (WebElement)
                script(
                    "return [...document.querySelectorAll(arguments[0])].find("
                        + "(each) => each.textContent.includes(arguments[1])"
                        + " && (each.closest('select') ?? each).checkVisibility())",
                    selector,
                    text));
  }

  /** Presses a button of the thread's first message that shows this text. */
  void press(String message, String label) {
    eventually(
        "the button " + label + " under " + message,
        () -> {
          find("#thread .message", message)
              .findElement(By.xpath(".//button[.='" + label + "']"))
              .click();
          return true;
        });
  }

  /** Sends a message from the box in the channel or the thread, and waits until it is taken. */
  void say(String pane, String text) {
    WebElement box = find(pane + " .composer textarea", "");
    box.sendKeys(text, Keys.ENTER);
    eventually("an empty box", () -> box.getDomProperty("value").isEmpty() ? box : null);
  }

  /** Presses keys wherever the focus is. */
  void keys(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Presses Tab until the focus is on an element that matches. */
  void tabTo(String selector) {
    for (int presses = 0; presses < 60; presses++) {
      if (hasFocus(selector)) {
        return;
      }
      keys(Keys.TAB);
    }
    throw new AssertionError("Tab never reaches " + selector);
  }

  boolean hasFocus(String selector) {
    return (Boolean) script("return document.activeElement.matches(arguments[0])", selector);
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** What the console has complained of since the last call: exceptions, and CSP's refusals. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  void screenshot(Path file) throws IOException {
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  /** Waits for something other than null. */
  <T> T eventually(String what, Supplier<T> attempt) {
    return await(what)
        .atMost(Duration.ofSeconds(45))
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .ignoreExceptionsInstanceOf(WebDriverException.class)
        .until(attempt::get, Objects::nonNull);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
