"
A job has begun.
"
Class {
	#name : 'JobStart',
	#superclass : 'JobAnnouncement',
	#category : 'System-Jobs',
	#package : 'System-Jobs'
}
