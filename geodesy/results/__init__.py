"""A fit's result: what it holds, its verdict, its file, and its check against PROJ."""
