// Uses VS Code in Chromium as a person would. The selectors are those of the pinned code-server.

import path from "node:path";
import { after, before, test } from "node:test";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { onPath } from "../../src/locate";
import { type CodeServer, RESULTS, type Setup, startCodeServer } from "./code-server";

const PATIENCE = Number(process.env.PATIENCE_SECONDS ?? 90) * 1000;

const CHROMIUM_FLAGS = [
  ...["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"],
  ...[
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ],
];

export const EDITOR = ".editor-instance .view-lines";
const VARIABLE = ".debug-variables .monaco-list-row";
export const TERMINAL = ".terminal-wrapper.active .xterm-rows";

export class Workbench {
  constructor(
    readonly page: Page,
    readonly server: CodeServer,
    readonly folder: string,
  ) {}

  find(selector: string, text?: string | RegExp): Locator {
    return this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
  }

  see(selector: string, text?: string | RegExp): Promise<void> {
    return this.find(selector, text).waitFor();
  }

  gone(selector: string): Promise<void> {
    return this.find(selector).waitFor({ state: "hidden" });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.type(text, { delay: 20 });
  }

  /** Does `action` again until it shows something: a key pressed before VS Code is ready is just lost. */
  async until(action: () => Promise<unknown>, selector: string, text?: string | RegExp): Promise<void> {
    const deadline = Date.now() + PATIENCE;
    for (let timeout = 3000; ; timeout *= 2) {
      await action();
      try {
        return await this.find(selector, text).waitFor({ timeout });
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  async pick(label: string): Promise<void> {
    await this.find(".quick-input-list .monaco-list-row", label).click();
  }

  async command(title: string): Promise<void> {
    const search = async () => {
      await this.until(() => this.press("F1"), ".quick-input-box input");
      await this.find(".quick-input-box input").fill(`>${title}`);
    };
    await this.until(search, ".quick-input-list .monaco-list-row", title);
    await this.pick(title);
  }

  async open(file: string): Promise<void> {
    await this.find(".explorer-folders-view .monaco-list-row", file).dblclick();
    await this.see(".tab.active", file);
    await this.see(".editor-instance .monaco-editor.focused");
  }

  async goTo(line: number, column = 1): Promise<void> {
    await this.until(() => this.press("Control+g"), ".quick-input-box input");
    await this.find(".quick-input-box input").fill(`:${line}:${column}`);
    await this.pick(`line ${line}`);
    await this.see(".statusbar", new RegExp(`Ln ${line}, Col ${column}\\b`));
  }

  async untitled(language: string): Promise<void> {
    await this.command("File: New Untitled Text File");
    await this.see(".tab.active", "Untitled");
    await this.command("Change Language Mode");
    await this.find(".quick-input-box input").fill(language);
    await this.pick(language);
    await this.see(".statusbar", language);
  }

  async setBreakpoint(line: number): Promise<void> {
    await this.goTo(line);
    await this.press("F9");
    await this.see(".editor-instance .codicon-debug-breakpoint");
  }

  /** VS Code opens the first scope in the Variables view only sometimes. */
  async seeVariable(text: RegExp): Promise<void> {
    const firstScope = this.find(`${VARIABLE}[aria-level='1']`);
    const expand = async () => {
      if ((await firstScope.getAttribute("aria-expanded")) === "false") await firstScope.click();
    };
    await this.until(expand, VARIABLE, text);
  }

  /** The Markdown preview is a frame inside a frame. */
  seeInPreview(selector: string, text: string | RegExp): Promise<void> {
    const preview = this.page.frameLocator("iframe.webview:visible").frameLocator("#active-frame");
    return preview.locator(selector, { hasText: text }).first().waitFor();
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: path.join(RESULTS, `${name}.png`) });
  }
}

/** Starts one VS Code for the enclosing suite. Each of its tests gets a new window. */
export function useVsCode(setup: Setup) {
  let server: CodeServer;
  let browser: Browser;
  before(async () => {
    server = await startCodeServer(setup);
    browser = await chromium.launch({ executablePath: onPath("chromium", process)[0], args: CHROMIUM_FLAGS });
  });
  after(async () => {
    await browser?.close();
    await server?.stop();
  });

  return (name: string, body: (vscode: Workbench) => Promise<void>) =>
    test(name, async () => {
      const page = await browser.newPage({ viewport: { width: 1100, height: 680 }, locale: "en-US" });
      page.setDefaultTimeout(PATIENCE);
      const { folder, url } = server.newWorkspace();
      const vscode = new Workbench(page, server, folder);
      try {
        await page.goto(url);
        await vscode.see(".explorer-folders-view .monaco-list-row");
        await body(vscode);
      } catch (error) {
        const label = `failed-${name.replace(/\W+/g, "-")}`;
        await vscode.screenshot(label);
        server.keepLogs(label);
        throw error;
      } finally {
        await page.close();
      }
    });
}
