"""The one reader: any input file becomes a typed temporary table, or a list of problems.

sources -> tables -> headers -> extras -> staging -> screening -> parsing.
`layouts`, `cells` and `limiting` describe what to expect.
"""
