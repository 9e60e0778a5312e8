import sys

from lotus_ls.cli import main

sys.exit(main())
