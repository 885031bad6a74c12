"
A message is neither HTTP/1.0 nor HTTP/1.1.
"
Class {
	#name : 'ZnUnknownHttpVersion',
	#superclass : 'ZnParseError',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}
