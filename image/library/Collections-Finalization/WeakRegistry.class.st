"
The older name of FinalizationRegistry.
"
Class {
	#name : 'WeakRegistry',
	#superclass : 'FinalizationRegistry',
	#category : 'Collections-Finalization',
	#package : 'Collections-Finalization'
}
