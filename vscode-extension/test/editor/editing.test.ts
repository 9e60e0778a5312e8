import { describe } from "node:test";
import { EDITOR, useVsCode } from "./workbench";

const MARKS = `# Prints the mean of three marks.

# The sum of the marks, divided by how many there are.
Funct Float mean(Float first, Float second, Float third) Begin
    Return (first + second + third) / 3.0;
End

Funct Int Main() Begin
    Float average = mean(7.5, 9.0, 6.0);
    If (average >= 7.0) Begin
        Outputln("Aprovação! Your mean is ", avrage);
    End
    Return 0;
End
`;

// Each misspells `total` after text with accents.
const MISSPELT = {
  "a.lt": "let total = 1: int;\nprintln(ação $total$ $totl$);\n",
  "b.yail": 'main() bool { local { int total; } write("ação", total, totl); main = true; }\n',
  "C.ISG": 'Funct Int Main() Begin Int total; Output("ação", total, totl); Return 0; End\n',
  "d.fiat": 'Funcao Vazio Principal() Inicio Inteiro total; Imprimir("ação", total, totl); Fim\n',
  "e.ypl": 'set total <- 1; dspl "żółć"; dspl total + totl;\n',
};

describe("editing", () => {
  const test = useVsCode({
    // The screenshot is for the README.
    settings: { "editor.hover.above": false },
    files: {
      ...MISSPELT,
      "marks.isg": MARKS,
      "windows.lt": Buffer.from("-- Não é fácil\r\nprintln(Atenção à programação!);\r\n", "latin1"),
    },
  });

  test("a mistake gets a squiggle, an explanation and a quick fix", async (vscode) => {
    await vscode.open("marks.isg");
    await vscode.see(".squiggly-error");
    await vscode.goTo(11, 48);
    await vscode.until(() => vscode.press("Control+k", "Control+i"), ".monaco-hover", "undefined-name");
    await vscode.screenshot("error");
    await vscode.press("Escape");
    await vscode.until(() => vscode.press("Control+."), ".action-widget .monaco-list-row", "average");
    await vscode.press("Enter");
    await vscode.see(EDITOR, /",\saverage\)/);
    await vscode.gone(".squiggly-error");

    await vscode.goTo(9, 22);
    await vscode.until(() => vscode.press("Control+k", "Control+i"), ".monaco-hover", "The sum of the marks");
    await vscode.press("Escape");

    await vscode.goTo(12, 8);
    await vscode.type("\naver");
    await vscode.until(() => vscode.press("Control+Space"), ".suggest-widget .monaco-list-row", "average");
  });

  test("each language is coloured and checked, also after a restart", async (vscode) => {
    for (const file of Object.keys(MISSPELT)) {
      await vscode.open(file);
      await vscode.see(".squiggly-error");
      // mtk1 is the theme's plain text. The server has no part in the colour of a string.
      await vscode.see(`${EDITOR} span[class^=mtk]:not(.mtk1)`, /ação|żółć/);
    }
    await vscode.see(".statusbar-item[aria-label*='Errors: 5']");
    await vscode.command("Lotus: Restart Language Server");
    await vscode.command("Lotus: Show Language Server Log");
    await vscode.see(".output-view .view-lines", /(Starting|exited)[\s\S]*Starting/);
    await vscode.see(".statusbar-item[aria-label*='Errors: 5']");
  });

  test("block words indent, comments toggle, and Windows-1252 is read", async (vscode) => {
    await vscode.open("windows.lt");
    await vscode.see(EDITOR, "Atenção");
    await vscode.untitled("Isengard++");
    await vscode.type("Funct Int Main() Begin ");
    // Once there is colour, the language's files have been read.
    await vscode.see(`${EDITOR} span[class^=mtk]:not(.mtk1)`, "Begin");
    await vscode.type("\nReturn 0;\nEnd ");
    await vscode.see(`${EDITOR} .view-line`, /^\s{4}Return/);
    await vscode.see(`${EDITOR} .view-line`, /^End/);
    await vscode.press("Control+/");
    await vscode.see(EDITOR, /#\sEnd/);
  });
});
