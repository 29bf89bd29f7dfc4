"""Problems, the judging of anyone's solution, and the solving of the paper's problems.

Every solution takes one path. `decoding` turns a file or a program's output into Python values.
`judging.judge` takes those, or what a function returned: `forms` finds the statements in the value,
`answers` puts them in the labels of the input, and the problem's validator decides.
"""
