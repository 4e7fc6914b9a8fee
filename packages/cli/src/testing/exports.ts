// Small files with made-up people, in the shapes that contact programs export.

export const google = `First Name,Last Name,Labels,E-mail 1 - Label,E-mail 1 - Value,E-mail 2 - Label,E-mail 2 - Value,Phone 1 - Value
Ida,Berg,* myContacts,* Home,ida@example.com,Work,ida.berg@example.org,+46 8 555 010 ::: +46 70 555 011
Omar,Aziz,Club ::: * myContacts,* Other,omar@example.com ::: aziz@example.net,,,
Garage,,* myContacts,,,,,+1 555 0199
Pia,Holm,* myContacts,* Work,pia@@example.com,Home,pia@example.org,
`;

export const outlook = `"First Name","E-mail Address","E-mail Type","E-mail Display Name","E-mail 2 Address"\r
"Ida","ida@example.com","SMTP","Ida Berg (ida@example.com)",\r
"Omar","omar@example.com","SMTP","Omar Aziz (omar@example.com)","aziz@example.net"\r
`;

export const hubspot = `"Record ID","Email","Email Domain","Additional email addresses","Work email","Contact owner","Marketing emails opened"
"7","ida@example.com","example.com","berg@example.com;ida@example.org","","Lu Wen (lu@example.net)","2"
"8","omar@example","example","aziz@example.net","","Lu Wen (lu@example.net)","0"
`;
