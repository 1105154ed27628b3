# What Screening and Language go by. Model-written. No word here may be ordinary English.

# Words of other languages that requests are made of, without their accents. A star stands for any ending.
foreign:
  spanish: >
    anadir agreg* borrar elimina elimine eliminar crear cambiar buscar busqueda mostrar enviar guardar editar descargar subir
    exportar importar permitir necesit* quiero queremos puede* deberia* debe deben tiene* hacer usuario* cliente clientes factura facturas pedido*
    correo* mensaje* archivo* fecha* nuevo* nueva* modo oscuro contrasena cuenta* pagina paginas boton pantalla informe informes ventas compra*
    producto productos precio precios cuando tambien cada pero desde hasta sobre buenos buenas gracias
  portuguese: >
    adicionar excluir apagar criar alterar pesquis* salvar baixar quero preciso pode podem deve devem fazer senha relatorio* arquivo*
    mensagem mensagens tela botao escuro vendas nao uma minha meu seus aos pelo pela quando obrigad* voce
  french: >
    rapide ajout* supprim* creer afficher envoyer enregistrer telecharg* recherch* annuler pouvoir voudr* veux faut doit doivent peut peuvent
    utilisateur* factures commande commandes fichier* connexion compte bouton ecran nouvelle une des les avec dans sur sont
    mes leur leurs nous vous tous aussi quand merci
  german: >
    hinzufug* loschen andern anzeigen suche suchen senden speichern erstellen bearbeiten einbauen bauen teilen soll sollen sollte muss mussen kann
    konnen mochte* brauche* bitte benutzer* nutzer* kunde kunden rechnung* passwort* datei* seite neue neuer neues und nicht ein eine
    einen einem fuer nach bei aus oder wenn wird werden sind auch zum zur guten danke
  italian: >
    aggiung* cancellare eliminare creare modificare cerca cercare ricerca inviare salvare scaricare esporta* importare voglio vorrei possono
    deve devono utente utenti clienti fattur* ordine ordini messaggi* nuovo nuova della delle degli dello nella gli che anche sono grazie
    buongiorno
  dutch: >
    toevoeg* verwijder* wijzig* zoek* opslaan verstur* maken kunnen moet moeten gebruiker* klant* facturen bestand* wachtwoord*
    nieuwe donkere een voor naar niet ook zijn wordt worden
  nordic: >
    lagg legg tilfoj* slette radera skicka sok soge exportera eksporter* anvandar* bruger* bruker* kunna kunne skal vill
    losenord adgangskode passord faktur* mork morkt och jeg ikke inte
  finnish: lisaa poista* haku hae laheta kayttaj* salasan* lasku* tiedost* haluan pitaa taytyy etta
  slavic: >
    dodaj* dodac usun* szukaj wyszuk* eksport* uzytkownik* haslo plik* tryb moze mozna musi chce pridat smazat uzivatel* heslo
    korisni* mogu brisati treba oraz aby dla nie
  hungarian: hozzaad* torles* kereses* felhasznal* jelszo szeretn* egy hogy nem kell
  romanian: adaug* sterge* cauta* trimite* utilizator* parola trebuie pentru vreau
  catalan: afegir esborrar vull usuari usuaris amb
  turkish: ekle* sil kullanici* sifre* fatura* aktar* gonder* istiyorum olarak icin bir
  indonesian: tambah* hapus menghapus kirim* pengguna pesan untuk saya ingin dengan dapat bisa tidak
  filipino: magdagdag kailangan mga ang
  swahili: watumiaji mtumiaji ujumbe nataka kwa ongeza
  vietnamese: nguoi khong cua duoc

# Spellings that English words don't have, as regular expressions over a whole word.
foreign_spellings:
  - .{3,}(?:ieren|ierung|ungen|keit|heit|lich|liche|lichen|eren|lijk|lijke|heid|ingen)
  - .{2,}(?:ción|ciones|ção|ções|zione|zioni|mente|miento|mientos|idad|idades|idade|ità|tiques)
  - .{3,}(?:owanie|ować|anie|enie|ości|ovat|ları|leri|ilor|ului|ssä|inen)
  - .*[ßłđıřěůőűșțąęơưạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹ].*

# Accented, or spelt like another language, and English all the same.
borrowed: >
  café cafés résumé résumés naïve cliché fiancé fiancée décor entrée entrées façade piñata jalapeño crème brûlée pâté rosé sauté
  crêpe crêpes déjà début protégé attaché matinée soirée purée exposé pokémon über à canapé canapés crèche beanie meanie linen

# A link with only these beside it is still only a link.
pointing: >
  see look at this that here the a please pls check out read it link spec specs doc docs document ticket issue requirement
  requirements details is are in on fyi can could you take have review hi hello hey thanks our my attached below

# Talk with the bot itself.
chat:
  - who|what are you
  - what can|do you do
  - how do|does this|it|you work
  - thanks|thank-you a bunch|million|ton
  - nice|pleased to meet you
