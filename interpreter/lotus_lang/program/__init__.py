"""The typed program: types, symbols, operations, and the tree that the checker makes of them."""
