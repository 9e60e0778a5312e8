import pytest

from lotus_lang.diagnostics.model import Edit
from lotus_lang.formatting import format_edits, format_source
from lotus_lang.languages import all_languages
from support.corpus import example_paths

LOTUS = all_languages()["lotus"]
STYLE = {
    "lotus": [
        ("", ""),
        (" \n\t\n", ""),
        ("\n\n  -- só  isto", "-- só  isto\n"),
        ("let a=1,b :int ;scan (a,b);", "let a = 1, b: int;\nscan(a, b);\n"),
        ("x=3--4;", "x = 3 - -4;\n"),
        ("x=- - a- -b*! ! c^- +d;", "x = - -a - -b * !!c ^ - +d;\n"),
        ("x=3 --4\n;", "x = 3 --4\n    ;\n"),
        ('println  ( a  (b) -- "$x+1$\\t )  ;', 'println( a  (b) -- "$x+1$\\t );\n'),
        ("for(;a;){}", "for (; a;) {\n}\n"),
        ("for(print( a );b;print(c(d)) )\n{break ;}", "for (print( a ); b; print(c(d))) {\n    break;\n}\n"),
        ("if(a){}\n\nelsif(b)\n{}\nelse\n{}", "if (a) {\n} elsif (b) {\n} else {\n}\n"),
        ("while(a){\n\n\nx=1;\n \n\n\ny=2;\n\n}\n\n", "while (a) {\n    x = 1;\n\n    y = 2;\n}\n"),
        ("if(a)-- b\n{-- c\n-- d\n}\n  -- e\nelse{}", "if (a) -- b\n{ -- c\n    -- d\n}\n-- e\nelse {\n}\n"),
        ("x=1;\n\n\n  -- a\n\n\n -- b\ny=2;   -- c", "x = 1;\n\n-- a\n\n-- b\ny = 2; -- c\n"),
        ("x=a+\n\nb\n-- c\n*d\n;", "x = a +\n    b\n    -- c\n    * d;\n"),
        ("for(;\na;\nx=1){}", "for (;\n    a;\n    x = 1) {\n}\n"),
        ("let a\n,\nb\n:\nint;x=-\na;", "let a,\n    b: int;\nx = -a;\n"),
        ("x=1;\r\ny=2;\nz=3;", "x = 1;\r\ny = 2;\nz = 3;\r\n"),
    ],
    "yail": [
        ("structs{p{int x,v[ ];} ;}", "structs {\n    p {\n        int x, v[];\n    };\n}\n"),
        ("f()int{a\n.\nb\n--;}", "f() int {\n    a.b--;\n}\n"),
        ("const{int v [2]={ 1,- -2 };}", "const {\n    int v[2] = {1, - -2};\n}\n"),
        ("f (p a)int{a . v [0] ++ ;f-=not(b);}", "f(p a) int {\n    a.v[0]++;\n    f -= not (b);\n}\n"),
        (
            "f()int{g(a,\nh(\nb\n),\nc);}",
            "f() int {\n    g(a,\n        h(\n            b\n        ),\n        c);\n}\n",
        ),
        (
            "global{int v[]={\n1,\n# last\n2\n};}",
            "global {\n    int v[] = {\n        1,\n        # last\n        2\n    };\n}\n",
        ),
    ],
    "isengard": [
        ("Int v[2]=[ ~ 1,@ w ];Bool b=Not(a)And c;", "Int v[2] = [~1, @w];\nBool b = Not (a) And c;\n"),
        (
            "Func Int\nf ( )\nBegin If(a)Begin Return(1);End Else Begin End End",
            "Func Int f() Begin\n    If (a) Begin\n        Return (1);\n    End\n"
            "    Else Begin\n    End\nEnd\n",
        ),
    ],
    "fiattipo": [
        (
            "Funcao Vazio f()Início Repita(I=0,1,N)INICIO X=! A&'  b';FIM Fim",
            "Funcao Vazio f() Início\n    Repita (I = 0, 1, N) INICIO\n"
            "        X = !A & '  b';\n    FIM\nFim\n",
        ),
    ],
    "yapl": [
        ("def f :a,b @b ! g<-(a),- b;@e", "def f: a, b\n@b\n    !g <- (a), -b;\n@e\n"),
        ("check a< -1 :@b @e nottrue :@b @e", "check a < -1:\n@b\n@e\nnottrue:\n@b\n@e\n"),
        ("loop a^a<-a-1 :@b dspl(a);@e", "loop a ^ a <- a - 1:\n@b\n    dspl (a);\n@e\n"),
        (
            "loop a\n^\na<-1:@b !\ng\n<-\na;@e",
            "loop a\n    ^\n    a <- 1:\n@b\n    !g\n        <-\n        a;\n@e\n",
        ),
        ("if a<>b~@b exec f;@e else @b @e", "if a <> b ~\n@b\n    exec f;\n@e\nelse\n@b\n@e\n"),
    ],
}


@pytest.mark.parametrize(
    ("language_id", "before", "after"), [(name, *pair) for name, pairs in STYLE.items() for pair in pairs]
)
def test_style(language_id, before, after):
    assert format_source(all_languages()[language_id], "spec", before.encode()) == after.encode()


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_the_examples_are_formatted(language):
    edits = [format_edits(language, "spec", path.read_bytes()) for path in example_paths(language.id)]
    assert edits
    assert all(found == [] for found in edits)


def test_a_syntax_error_leaves_the_file_alone():
    assert format_edits(LOTUS, "spec", b"x=1\ny=2;") is None
    assert format_source(LOTUS, "spec", b"x=1;\ny=;", span=(0, 1)) is None


def test_the_indentation_can_be_chosen():
    assert format_source(LOTUS, "spec", b"if(a){x=\n1;}", "\t") == b"if (a) {\n\tx =\n\t\t1;\n}\n"


def test_edits_are_minimal_and_count_bytes():
    source = 'if (a) {\n  x = "é"  +b; \n}\n'.encode()
    expected = [Edit(11, 11, "  "), Edit(20, 21, ""), Edit(22, 22, " "), Edit(24, 25, "")]
    assert format_edits(LOTUS, "spec", source) == expected


@pytest.mark.parametrize(
    ("marked", "after"),
    [
        ("if(a){ \nx[]=1; \ny=2;}", "if(a){ \n    x = 1;\ny=2;}"),
        ("if(a){\n[x=1;\n]y=2;}", "if(a){\n    x = 1;\ny=2;}"),
        ("if(a){\n[x=1;\n\n\ny]=2;}", "if(a){\n    x = 1;\n\n    y = 2;\n}\n"),
        ("[if(a)]\n{}", "if (a)\n{}"),
        ("\n\n  [x]=1;\n\n", "\n\nx = 1;\n\n"),
    ],
)
def test_a_range_takes_whole_lines(marked, after):
    source = marked.replace("[", "").replace("]", "").encode()
    span = marked.index("["), marked.index("]") - 1
    assert format_source(LOTUS, "spec", source, span=span) == after.encode()
