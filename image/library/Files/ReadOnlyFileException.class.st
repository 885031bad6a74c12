"
The file is on a device that cannot be written.
"
Class {
	#name : 'ReadOnlyFileException',
	#superclass : 'FileException',
	#category : 'Files',
	#package : 'Files'
}
