"
A client was asked to execute a request whose URL has no host.
"
Class {
	#name : 'ZnMissingHost',
	#superclass : 'Error',
	#category : 'Zinc-Client',
	#package : 'Zinc-Client'
}
