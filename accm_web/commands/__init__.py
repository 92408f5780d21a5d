"""The subcommands of `accm`."""
