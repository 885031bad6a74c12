"
Something that a Text says of its characters. Nothing is drawn, but documents and STON files hold these.
"
Class {
	#name : 'TextAttribute',
	#superclass : 'Object',
	#category : 'Text-Core',
	#package : 'Text-Core'
}
