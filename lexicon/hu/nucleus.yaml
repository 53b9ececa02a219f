asking: ki kik kit kinek kivel mi mit minek mivel miért hol hova hová honnan merre mikor meddig hogyan milyen melyik mennyi mennyibe hány hánykor
