"
A request was refused because it could not be read.
"
Class {
	#name : 'ZnServerReadErrorEvent',
	#superclass : 'ZnServerErrorEvent',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}
