"
A client has followed as many redirects as it may. Resuming makes the last one the response.
"
Class {
	#name : 'ZnTooManyRedirects',
	#superclass : 'Error',
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}

{ #category : 'testing' }
ZnTooManyRedirects >> isResumable [
	^ true
]
