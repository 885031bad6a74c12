"
A request's method is none of ZnConstants knownHTTPMethods.
"
Class {
	#name : 'ZnUnknownHttpMethod',
	#superclass : 'ZnParseError',
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}
