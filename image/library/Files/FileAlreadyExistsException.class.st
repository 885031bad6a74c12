"
There is a file of the name already.
"
Class {
	#name : 'FileAlreadyExistsException',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
