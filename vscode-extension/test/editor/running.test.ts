import { describe } from "node:test";
import { TERMINAL, useVsCode } from "./workbench";

const AWKWARD = "ação ${x} $(y) 'a';&.lt";

const RUN_BUTTON = ".editor-actions .codicon-play";

describe("running", () => {
  const test = useVsCode({
    settings: {
      "lotus.dialect.lotus": "original",
      "lotus.locale": "pt",
      "lotus.severity": { "lossy-coercion": "error" },
    },
    files: {
      [AWKWARD]: "let name: string;\nprint(Name? );\nscanln(name);\nprintln(Olá, $name$!);\n",
      "waits.lt": "let n: int;\nprint(Up to? );\nscan(n);\n",
      "plain.lt": "println(plain $2 ^ -1$!);\n",
      "commented.lt": "-- lotus-ls: dialect=spec\nprintln(commented $2 ^ -1$!);\n",
      "lossy.lt": "let n = 2.5: int;\nprintln(ran $n$);\n",
      "warned.lt": "println(ran $3--4$!);\n",
      "hand-in.txt": 'dspl "start";\nset zero;\ndspl 1 / zero;\n',
      // Python would import this, if it looked in the program's folder.
      "argparse.py": "raise SystemExit('imported from the workspace')\n",
    },
  });

  test("the run button takes typed input, whatever the file's name", async (vscode) => {
    await vscode.open(AWKWARD);
    await vscode.find(RUN_BUTTON).click();
    await vscode.see(TERMINAL, "Name?");
    await vscode.find(TERMINAL).click({ force: true });
    await vscode.type("João\n");
    await vscode.see(TERMINAL, /Olá,\sJoão!/);
  });

  test("a new run replaces one that waits, and the editor's dialect yields to a comment", async (vscode) => {
    await vscode.open("waits.lt");
    await vscode.find(".codelens-decoration a").click();
    await vscode.see(TERMINAL, /Up\sto\?/);
    await vscode.open("plain.lt");
    await vscode.find(RUN_BUTTON).click();
    await vscode.see(TERMINAL, /plain\s0!/);
    await vscode.open("commented.lt");
    await vscode.find(RUN_BUTTON).click();
    await vscode.see(TERMINAL, /commented\s0\.5!/);
  });

  test("a warning that the settings raise to an error stops the run", async (vscode) => {
    await vscode.open("lossy.lt");
    await vscode.find(RUN_BUTTON).click();
    await vscode.see(TERMINAL, /erro\[lossy-coercion\]/);
  });

  test("warnings come before the output", async (vscode) => {
    await vscode.open("warned.lt");
    await vscode.find(RUN_BUTTON).click();
    await vscode.see(TERMINAL, /\^\^.*programa\scomeça\saqui.*ran\s7!/s);
  });

  test("a .txt hand-in runs, and its error stays in view in the chosen locale", async (vscode) => {
    await vscode.open("hand-in.txt");
    await vscode.command("Lotus: Run Program");
    await vscode.pick("YAPL");
    await vscode.see(TERMINAL, /start\s*hand-in\.txt:3:\d+:\serro\W/);
  });

  test("an untitled buffer runs", async (vscode) => {
    await vscode.untitled("YAPL");
    await vscode.type("dspl 6 * 7;");
    await vscode.find(RUN_BUTTON).click();
    await vscode.see(TERMINAL, /^\s*42\b/);
  });
});
