"
The bytes are not a picture in any format that an ImageReadWriter knows.
"
Class {
	#name : 'UnrecognizedImageFormatError',
	#superclass : 'Error',
	#category : 'Graphics-Files',
	#package : 'Graphics-Files'
}
