"""Each handler turns a message's parameters into a call of a feature, and its data into the answer."""
