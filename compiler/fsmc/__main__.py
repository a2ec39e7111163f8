from fsmc.cli.main import main

raise SystemExit(main())
