Object >> divide: n [
	^ n / 0 ]
#before printNl. "=> #before"
nil divide: 1.
#after printNl

"stderr: ZeroDivide"
"stderr: >>divide:"
"stderr: unhandled_error.st:2"
"stderr: unhandled_error.st:4"
"exit: 1"
