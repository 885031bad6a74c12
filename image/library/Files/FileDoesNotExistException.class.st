"
There is no file of the name.
"
Class {
	#name : 'FileDoesNotExistException',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
