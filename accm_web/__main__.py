from accm_web.cli import main

main()
