import { describe } from "node:test";
import { TERMINAL, useVsCode, type Workbench } from "./workbench";

const SUM = `# Adds the numbers from 1 to the one you type.
Funct Int Main() Begin
    Int last;
    Int total = 0;
    Output("Up to? ");
    Input(last);
    For (Int i = 1, last + 1) Begin
        total = total + i;
    End
    total = total * 2;
    Outputln("Twice the sum is ", total);
    Return 0;
End
`;

const LAUNCH = {
  type: "lotus",
  request: "launch",
  name: "Sum",
  program: "${file}",
  console: "internalConsole",
};

const click = (vscode: Workbench, button: string) =>
  vscode.find(`.debug-toolbar .codicon-debug-${button}`).click();

describe("debugging with no launch.json", () => {
  const test = useVsCode({
    files: {
      "sum.isg": SUM,
      "ação $(x).lt": "println(ran $6 * 7$);\n",
      "warned.lt": "println(ran $3--4$!);\n",
    },
  });

  test("F5 takes typed input, stops at a breakpoint, shows variables and steps back", async (vscode) => {
    await vscode.open("sum.isg");
    await vscode.setBreakpoint(11);
    await vscode.press("F5");
    await vscode.see(TERMINAL, /Up\sto\?/);
    await vscode.find(TERMINAL).click({ force: true });
    await vscode.type("4\n");
    await vscode.seeVariable(/total\s*=\s*20/);
    await click(vscode, "step-back");
    await vscode.seeVariable(/total\s*=\s*10/);
    await click(vscode, "continue");
    await vscode.seeVariable(/total\s*=\s*20/);
    await click(vscode, "continue");
    await vscode.see(TERMINAL, /Twice\sthe\ssum\sis\s20/);
    await vscode.gone(".debug-toolbar");
  });

  test("an untitled buffer is debugged", async (vscode) => {
    await vscode.untitled("YAPL");
    await vscode.type("set n <- 6 * 7;\ndspl n;");
    await vscode.setBreakpoint(2);
    await vscode.press("F5");
    await vscode.seeVariable(/n\s*=\s*42/);
  });

  test("running without debugging shows warnings first", async (vscode) => {
    await vscode.open("warned.lt");
    // The lens shows that the extension has started, before which the key only opens the Run view.
    await vscode.see(".codelens-decoration a", "Run");
    await vscode.press("Control+F5");
    await vscode.see(TERMINAL, /\^\^.*program\sstarts\shere.*ran\s7!/s);
  });

  test("the Debug code lens starts the debugger", async (vscode) => {
    await vscode.open("ação $(x).lt");
    await vscode.find(".codelens-decoration a", "Debug").click();
    await vscode.see(TERMINAL, /ran\s42/);
  });
});

describe("debugging with a launch.json", () => {
  const launch = JSON.stringify({ version: "0.2.0", configurations: [LAUNCH] });
  const test = useVsCode({ files: { "sum.isg": SUM, ".vscode/launch.json": launch } });

  test("input is typed in the Debug Console", async (vscode) => {
    await vscode.open("sum.isg");
    await vscode.setBreakpoint(11);
    await vscode.press("F5");
    await vscode.see(".repl .monaco-list-row", "Up to?");
    await vscode.find(".repl-input-wrapper .monaco-editor").click();
    await vscode.type("4\n");
    await vscode.seeVariable(/total\s*=\s*20/);
    await click(vscode, "step-back");
    await vscode.seeVariable(/total\s*=\s*10/);
    await vscode.see(".editor-instance .view-line", /total\s=\s10/);
    await vscode.screenshot("debugger");
  });
});
