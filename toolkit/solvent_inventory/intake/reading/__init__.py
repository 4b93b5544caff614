"""The one reader: any input file becomes a typed temporary table, or a list of problems.

sources -> tables -> headers -> staging -> parsing. `layouts` and `cells` describe what to expect.
"""
