import sys

from ied.cli.main import main

sys.exit(main())
