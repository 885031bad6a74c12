"
A status code is not from 100 to 599.
"
Class {
	#name : 'ZnUnknownHttpStatusCode',
	#superclass : 'ZnParseError',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}
