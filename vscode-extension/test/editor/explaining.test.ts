import assert from "node:assert/strict";
import { describe } from "node:test";
import { EDITOR, useVsCode, type Workbench } from "./workbench";

const SHARES = `Funct Int Main() Begin
    Int total = 10;
    Outputln(totl);
    Outputln(total / 0);
    Return 0;
End
`;

const GROUP = ".editor-group-container";

async function openProgram(vscode: Workbench, file: string): Promise<void> {
  await vscode.open(file);
  await vscode.see(".codelens-decoration a");
  await vscode.see(".squiggly-error");
}

/** The program has the left side to itself, and one explanation has the right. */
async function seeBeside(vscode: Workbench, program: string, code: string): Promise<void> {
  await vscode.seeInPreview("h1", code);
  const groups = await vscode.page.locator(GROUP).all();
  const tabs = await Promise.all(groups.map((group) => group.locator(".tab .label-name").allInnerTexts()));
  assert.deepEqual(tabs, [[program], [code]]);
}

describe("explaining", () => {
  const test = useVsCode({
    files: { "shares.isg": SHARES, "soma.lt": "-- lotus-ls: locale=pt\nprintln($soma$);\n" },
  });

  test("the code action and the link open the explanation beside the program", async (vscode) => {
    await openProgram(vscode, "shares.isg");
    await vscode.goTo(3, 15);
    const action = ".action-widget .monaco-list-row.action";
    await vscode.until(() => vscode.press("Control+."), action, "Explain");
    assert.match((await vscode.find(action).textContent()) ?? "", /total/);
    await vscode.screenshot("explain-action");
    await vscode.press("ArrowDown", "Enter");
    await seeBeside(vscode, "shares", "undefined-name");
    await vscode.seeInPreview("pre", "Funct Int Main()");
    await vscode.see(`${GROUP}.active ${EDITOR}`, "totl");

    await vscode.goTo(4, 22);
    await vscode.until(() => vscode.press("Control+k", "Control+i"), ".monaco-hover a.code-link");
    await vscode.find(".monaco-hover a.code-link").click();
    await seeBeside(vscode, "shares", "division-by-zero");
    await vscode.screenshot("explanation");
  });

  test("the link in Problems opens it in the file's locale, and it survives a reload", async (vscode) => {
    await openProgram(vscode, "soma.lt");
    await vscode.command("View: Focus Problems");
    await vscode.find(".markers-panel a.monaco-link", "undefined-name").click();
    await seeBeside(vscode, "soma", "undefined-name");
    await vscode.seeInPreview("p", "Errado, em Lotus");
    await Promise.all([vscode.page.waitForEvent("load"), vscode.command("Developer: Reload Window")]);
    await vscode.seeInPreview("p", "Errado, em Lotus");
  });
});
