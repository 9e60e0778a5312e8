"""Each module here proposes one kind of repair, through its `candidates(site)`."""
