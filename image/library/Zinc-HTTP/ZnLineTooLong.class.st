"
A line of a message's head, or the whole head, is beyond its limit.
"
Class {
	#name : 'ZnLineTooLong',
	#superclass : 'ZnParseError',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}
