"
A handler has failed.
"
Class {
	#name : 'ZnServerHandlerErrorEvent',
	#superclass : 'ZnServerErrorEvent',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}
