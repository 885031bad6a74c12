"
Something is wrong with a regular expression or its use.
"
Class {
	#name : 'RegexError',
	#superclass : 'Error',
	#category : 'Text-Regex',
	#package : 'Text-Regex'
}
