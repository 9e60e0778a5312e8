"""Prints a file's typed program, and under each function or top-level statement its flow graph."""

import argparse
import sys

from lotus_lang import loading, settings
from lotus_lang.analysis.dump import dump
from lotus_lang.diagnostics.catalogue import render
from lotus_ls import streams


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language")
    parser.add_argument("--dialect")
    parser.add_argument("file")
    options = parser.parse_args()
    streams.prepare()
    try:
        source = loading.load(options.file, options.language, settings.from_flags(options.dialect))
        loading.require_dialect(source.language, options.dialect)
    except loading.LoadError as error:
        sys.exit(render(error.message))
    print(*dump(source.analyse()), sep="\n")


if __name__ == "__main__":
    main()
