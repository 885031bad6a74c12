"
A job has ended, well or badly.
"
Class {
	#name : 'JobEnd',
	#superclass : 'JobAnnouncement',
	#category : 'System-Jobs',
	#package : 'System-Jobs'
}
