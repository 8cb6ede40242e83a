"""`python -m phmroi_gui` is the `phmroi` command."""

from .cli.main import main

raise SystemExit(main())
