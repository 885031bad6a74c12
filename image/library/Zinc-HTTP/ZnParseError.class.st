"
What was read is not HTTP, or could be understood in two ways. A server answers it with 400.
"
Class {
	#name : 'ZnParseError',
	#superclass : 'Error',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}
