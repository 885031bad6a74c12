"
A file or directory could not be deleted.
"
Class {
	#name : 'CannotDeleteFileException',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
