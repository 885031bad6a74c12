"
An object cannot be written as it was asked to be.
"
Class {
	#name : 'STONWriterError',
	#superclass : 'Error',
	#category : 'STON',
	#package : 'STON'
}
