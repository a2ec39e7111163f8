from fsmc.cli.main import program

program()
