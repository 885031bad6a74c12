"
No file can have this name.
"
Class {
	#name : 'IllegalFileName',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
