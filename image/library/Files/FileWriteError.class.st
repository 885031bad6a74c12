"
Bytes could not be written to an open file.
"
Class {
	#name : 'FileWriteError',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
