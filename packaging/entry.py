"""Where the built programs start. Both are this script; they differ in having a console."""

import os
import sys

from phmroi_gui.cli.main import main

if __name__ == "__main__":
    if scenario := os.environ.get("PHMROI_SELF_TEST"):
        from phmroi_gui.ui.self_test import run

        sys.exit(run(scenario))
    sys.exit(main())
