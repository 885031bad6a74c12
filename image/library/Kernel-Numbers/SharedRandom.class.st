"
I am the name by which programs ask for the generator that the whole image shares.
"
Class {
	#name : 'SharedRandom',
	#superclass : 'Random',
	#category : 'Kernel-Numbers',
	#package : 'Kernel-Numbers'
}

{ #category : 'accessing' }
SharedRandom class >> globalGenerator [
	^ Random shared
]
