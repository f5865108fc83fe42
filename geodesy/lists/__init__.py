"""Reading lists in text files as people save them."""
