"
The text of a regular expression is malformed.
"
Class {
	#name : 'RegexSyntaxError',
	#superclass : 'RegexError',
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}
